/** The web server and what every page shares: layout, links, messages and safeguards. */
@NullMarked
package org.stemma.web;

import org.jspecify.annotations.NullMarked;
