<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://www.eclipse.org/jetty/configure_10_0.dtd">
<!-- A SolrCloud node for tests. Nodes talk to each other in HTTP/2. -->
<Configure id="server" class="org.eclipse.jetty.server.Server">
  <New id="http" class="org.eclipse.jetty.server.HttpConfiguration"/>
  <Call name="addConnector">
    <Arg>
      <New class="org.eclipse.jetty.server.ServerConnector">
        <Arg><Ref refid="server"/></Arg>
        <Arg>
          <Array type="org.eclipse.jetty.server.ConnectionFactory">
            <Item><New class="org.eclipse.jetty.server.HttpConnectionFactory"><Arg><Ref refid="http"/></Arg></New></Item>
            <Item><New class="org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory"><Arg><Ref refid="http"/></Arg></New></Item>
          </Array>
        </Arg>
        <Set name="host">127.0.0.1</Set>
        <Set name="port"><SystemProperty name="hostPort"/></Set>
        <Set name="idleTimeout">120000</Set>
      </New>
    </Arg>
  </Call>
  <Set name="handler">
    <New class="org.eclipse.jetty.servlet.ServletContextHandler">
      <Set name="contextPath">/solr</Set>
      <Call name="addEventListener">
        <Arg><New class="org.apache.solr.servlet.CoreContainerProvider"/></Arg>
      </Call>
      <Call name="addFilter">
        <Arg>org.apache.solr.servlet.SolrDispatchFilter</Arg>
        <Arg>/*</Arg>
        <Arg/>
      </Call>
    </New>
  </Set>
</Configure>
