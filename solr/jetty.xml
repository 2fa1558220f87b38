<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://www.eclipse.org/jetty/configure_10_0.dtd">
<!-- The built-in Solr node: a free loopback port that answers only those who know the secret. -->
<Configure id="server" class="org.eclipse.jetty.server.Server">
  <Call name="addConnector">
    <Arg>
      <New id="connector" class="org.eclipse.jetty.server.ServerConnector">
        <Arg><Ref refid="server"/></Arg>
        <Set name="host">127.0.0.1</Set>
        <Set name="idleTimeout">600000</Set>
        <Set name="acceptQueueSize">512</Set>
      </New>
    </Arg>
  </Call>

  <Set name="handler">
    <New class="org.eclipse.jetty.servlet.ServletContextHandler">
      <Set name="contextPath">/solr</Set>
      <Call name="setAttribute"><Arg>solr.solr.home</Arg><Arg><Property name="home"/></Arg></Call>
      <Call name="addEventListener">
        <Arg><New class="org.apache.solr.servlet.CoreContainerProvider"/></Arg>
      </Call>
      <Call id="filter" name="addFilter">
        <Arg>org.apache.solr.servlet.SolrDispatchFilter</Arg>
        <Arg>/*</Arg>
        <Arg/>
      </Call>
      <Set name="securityHandler">
        <New class="org.eclipse.jetty.security.ConstraintSecurityHandler">
          <Set name="authenticator"><New class="org.eclipse.jetty.security.authentication.BasicAuthenticator"/></Set>
          <Set name="loginService">
            <New class="org.eclipse.jetty.security.HashLoginService">
              <Arg>Stemma</Arg>
              <Set name="userStore">
                <New class="org.eclipse.jetty.security.UserStore">
                  <Call name="addUser">
                    <Arg><Property name="user"/></Arg>
                    <Arg><New class="org.eclipse.jetty.util.security.Password"><Arg><Property name="secret"/></Arg></New></Arg>
                    <Arg><Array type="String"><Item>owner</Item></Array></Arg>
                  </Call>
                </New>
              </Set>
            </New>
          </Set>
          <Call name="addConstraintMapping">
            <Arg>
              <New class="org.eclipse.jetty.security.ConstraintMapping">
                <Set name="pathSpec">/*</Set>
                <Set name="constraint">
                  <New class="org.eclipse.jetty.util.security.Constraint">
                    <Arg>BASIC</Arg>
                    <Arg>owner</Arg>
                    <Set name="authenticate">true</Set>
                  </New>
                </Set>
              </New>
            </Arg>
          </Call>
        </New>
      </Set>
    </New>
  </Set>

  <Call name="start"/>
  <Ref refid="filter">
    <Get name="filter">
      <Get name="cores">
        <Call name="waitForLoadingCoresToFinish"><Arg type="long">600000</Arg></Call>
      </Get>
    </Get>
  </Ref>
  <Ref refid="connector"><Get id="port" name="localPort"/></Ref>
</Configure>
