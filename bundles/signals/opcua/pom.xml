<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fascia</groupId>
    <artifactId>fascia-bundles</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>io.fascia.signal.opcua</artifactId>
  <description>Signals from OPC UA servers.</description>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-client</artifactId>
      <version>${milo.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Milo's log is dropped: each failure is in the link's status, in words that say what to fix. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.kit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>io.fascia</groupId>
      <artifactId>io.fascia.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        Milo's own bundles do not resolve in Felix, so its classes are taken in. They are not nested as jars, which Felix
        would unpack into data/ at each start. Of Netty and Bouncy Castle only the packages that a client needs are taken,
        which keeps the bundle under the size limit of an update.
      -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            versions: META-INF/maven/*/pom.properties
            classFiles: [^/]*.class
            -includeresource: \
              @milo-stack-core-[0-9.]*.jar!/(org/*|${versions}), \
              @milo-transport-[0-9.]*.jar!/org/*, \
              @milo-sdk-core-[0-9.]*.jar!/org/*, \
              @milo-sdk-client-[0-9.]*.jar!/(org/*|${versions}), \
              @netty-channel-fsm-[0-9.]*.jar!/(com/*|${versions}), \
              @strict-machine-[0-9.]*.jar!/(com/*|${versions}), \
              @netty-common-[0-9.]*.Final.jar!/(io/*|${versions}), \
              @netty-buffer-[0-9.]*.Final.jar!/io/*, \
              @netty-resolver-[0-9.]*.Final.jar!/io/*, \
              @netty-transport-[0-9.]*.Final.jar!/io/*, \
              @netty-codec-[0-9.]*.Final.jar!/io/netty/handler/codec/${classFiles}, \
              @netty-handler-[0-9.]*.Final.jar!/io/netty/handler/(timeout|logging)/*, \
              @bcprov-jdk18on-${bouncycastle.version}.jar!/org/bouncycastle/(asn1|asn1/x500|asn1/x500/style|asn1/x509|asn1/pkcs|internal/asn1/misc|crypto|util|util/io|util/io/pem|util/encoders)/${classFiles}, \
              @bcprov-jdk18on-${bouncycastle.version}.jar!/META-INF/LICENSE.md, \
              @bcpkix-jdk18on-${bouncycastle.version}.jar!/org/bouncycastle/(pkcs|pkcs/jcajce|openssl)/${classFiles}, \
              @slf4j-api-[0-9.]*.jar!/(org/*|META-INF/LICENSE.txt|${versions}), \
              @slf4j-nop-[0-9.]*.jar!/(org/*|META-INF/services/*)
            Import-Package: io.fascia.*, org.osgi.framework, picocli, javax.crypto, javax.crypto.spec, javax.net.ssl, \
              javax.security.auth.x500, javax.security.cert, javax.xml.parsers, sun.misc;resolution:=optional, !*
            # Annotations inside Netty would export some of its packages.
            -removeheaders: Private-Package, Export-Package
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
