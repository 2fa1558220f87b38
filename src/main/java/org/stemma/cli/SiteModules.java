package org.stemma.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.Library;
import org.stemma.web.Routes;
import org.stemma.web.api.ApiRoutes;
import org.stemma.web.embed.EmbedRoutes;
import org.stemma.web.find.FindRoutes;
import org.stemma.web.identify.IdentifyRoutes;
import org.stemma.web.linkeddata.LinkedDataRoutes;
import org.stemma.web.obtain.ObtainRoutes;
import org.stemma.web.protocol.ProtocolRoutes;
import org.stemma.web.staff.StaffRoutes;

/** The parts of the site, in the order of its menu. */
final class SiteModules {
  private SiteModules() {}

  /** A server with no store has no library, and no pages for staff. */
  static List<Routes> of(@Nullable Library library) {
    List<Routes> modules = new ArrayList<>();
    modules.add(new FindRoutes());
    modules.add(new IdentifyRoutes());
    modules.add(new ObtainRoutes());
    modules.add(new ProtocolRoutes());
    modules.add(new LinkedDataRoutes());
    modules.add(new EmbedRoutes());
    modules.add(new ApiRoutes());
    if (library != null) {
      modules.add(new StaffRoutes(library));
    }
    return modules;
  }
}
