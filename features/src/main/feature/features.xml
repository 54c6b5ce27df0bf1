<?xml version="1.0" encoding="UTF-8"?>
<!--
  The one list of bundles. Karaf installs from it; the archive is filled from it, and its launcher reads it.
  Bundles start by level and stop in reverse, so the bus is still there when the last driver has gone.
  A library with nothing to start has start="false".
-->
<features name="fascia-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">

  <feature name="fascia-core" version="${project.version}" description="The typed services, and what every component needs">
    <bundle start-level="20" dependency="true" start="false">mvn:org.osgi/org.osgi.util.function/${osgi.function.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:org.osgi/org.osgi.util.promise/${osgi.promise.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:org.osgi/org.osgi.service.component/${osgi.component.version}</bundle>
    <bundle start-level="20" dependency="true">mvn:org.apache.felix/org.apache.felix.configadmin/${felix.configadmin.version}</bundle>
    <bundle start-level="25" dependency="true">mvn:org.apache.felix/org.apache.felix.scr/${felix.scr.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:de.siegmar/fastcsv/${fastcsv.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.api/${project.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.core/${project.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.storage/${project.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.rendering/${project.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.kit/${project.version}</bundle>
  </feature>

  <feature name="fascia-bus" version="${project.version}" description="GPIO, I2C and SPI through Linux">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:org.ops4j.pax.logging/pax-logging-api/${pax.logging.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:net.java.dev.jna/jna/${jna.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:com.pi4j/pi4j-core/${pi4j.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.libc/${project.version}</bundle>
    <bundle start-level="60">mvn:io.fascia/io.fascia.bus/${project.version}</bundle>
  </feature>

  <feature name="fascia-simulator" version="${project.version}" description="The bus over chip models, in place of fascia-bus">
    <feature>fascia-core</feature>
    <bundle start-level="60">mvn:io.fascia/io.fascia.simulator/${project.version}</bundle>
  </feature>

  <feature name="fascia-pi4j" version="${project.version}" description="A Pi4J context for other bundles, over either bus">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:org.ops4j.pax.logging/pax-logging-api/${pax.logging.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:com.pi4j/pi4j-core/${pi4j.version}</bundle>
    <bundle start-level="70">mvn:io.fascia/io.fascia.pi4j/${project.version}</bundle>
  </feature>

  <feature name="fascia-ht1632c" version="${project.version}" description="HT1632C LED matrices">
    <feature>fascia-core</feature>
    <bundle start-level="50">mvn:io.fascia/io.fascia.driver.holtek/${project.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.ht1632c/${project.version}</bundle>
  </feature>

  <feature name="fascia-gn1621" version="${project.version}" description="GN1621 segment LCDs">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.driver.holtek/${project.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.gn1621/${project.version}</bundle>
  </feature>

  <feature name="fascia-dm632c" version="${project.version}" description="DM632C lamp banks">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.dm632c/${project.version}</bundle>
  </feature>

  <feature name="fascia-pins" version="${project.version}" description="Lamps or relays on plain outputs">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.pins/${project.version}</bundle>
  </feature>

  <feature name="fascia-hd44780" version="${project.version}" description="HD44780 character LCDs on an I2C backpack">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.hd44780/${project.version}</bundle>
  </feature>

  <feature name="fascia-max7219" version="${project.version}" description="MAX7219 matrices and digits">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.max7219/${project.version}</bundle>
  </feature>

  <feature name="fascia-g1632" version="${project.version}" description="The G1632 gamma reference">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.g1632/${project.version}</bundle>
  </feature>

  <feature name="fascia-el5625" version="${project.version}" description="The EL5625 gamma reference">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.driver.el5625/${project.version}</bundle>
  </feature>

  <feature name="fascia-sensors" version="${project.version}" description="Signals from the controller's own probes, files and pins">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.signal.sensors/${project.version}</bundle>
  </feature>

  <feature name="fascia-formulas" version="${project.version}" description="Signals that are worked out from other signals">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.signal.formulas/${project.version}</bundle>
  </feature>

  <feature name="fascia-modbus" version="${project.version}" description="Signals from Modbus devices">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.signal.modbus/${project.version}</bundle>
  </feature>

  <feature name="fascia-opcua" version="${project.version}" description="Signals from OPC UA servers">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.signal.opcua/${project.version}</bundle>
  </feature>

  <feature name="fascia-mqtt" version="${project.version}" description="Signals from a broker, the state of the panel to it, and the fleet">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/${paho.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.mqtt/${project.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.fleet/${project.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.signal.mqtt/${project.version}</bundle>
  </feature>

  <feature name="fascia-clock" version="${project.version}" description="The time on a display">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.app.clock/${project.version}</bundle>
  </feature>

  <feature name="fascia-thermometer" version="${project.version}" description="A temperature on a display">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.app.thermometer/${project.version}</bundle>
  </feature>

  <feature name="fascia-readout" version="${project.version}" description="Values, texts and pages on a display">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.app.readout/${project.version}</bundle>
  </feature>

  <feature name="fascia-indicators" version="${project.version}" description="Status lamps and bars">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.app.indicators/${project.version}</bundle>
  </feature>

  <!-- It starts before all that it records, and stops after it. -->
  <feature name="fascia-journal" version="${project.version}" description="The record of starts, stops, changes and updates">
    <feature>fascia-core</feature>
    <bundle start-level="55">mvn:io.fascia/io.fascia.journal/${project.version}</bundle>
  </feature>

  <feature name="fascia-monitor" version="${project.version}" description="Alarms on lamps, a horn and a display">
    <feature>fascia-core</feature>
    <bundle start-level="80">mvn:io.fascia/io.fascia.app.monitor/${project.version}</bundle>
  </feature>

  <!-- It stops before the sources do, so that it can still end a pulse. -->
  <feature name="fascia-input" version="${project.version}" description="Writes, set points, actions and menus">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="82">mvn:io.fascia/io.fascia.input/${project.version}</bundle>
  </feature>

  <feature name="fascia-recorder" version="${project.version}" description="The history of signals, in SQLite">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="86">mvn:io.fascia/io.fascia.recorder/${project.version}</bundle>
  </feature>

  <feature name="fascia-backup" version="${project.version}" description="The commands backup and restore">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="86">mvn:io.fascia/io.fascia.backup/${project.version}</bundle>
  </feature>

  <feature name="fascia-scenario" version="${project.version}" description="Scenarios and replay, which need no runtime">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="80">mvn:io.fascia/io.fascia.scenario/${project.version}</bundle>
  </feature>

  <feature name="fascia-deployer" version="${project.version}" description="Configuration files and bundle updates, in place of File Install">
    <feature>fascia-core</feature>
    <bundle start-level="85">mvn:io.fascia/io.fascia.deployer/${project.version}</bundle>
    <bundle start-level="85">mvn:io.fascia/io.fascia.updater/${project.version}</bundle>
  </feature>

  <feature name="fascia-watchdog" version="${project.version}" description="Signs of life, for systemd and on a pin">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:net.java.dev.jna/jna/${jna.version}</bundle>
    <bundle start-level="50">mvn:io.fascia/io.fascia.libc/${project.version}</bundle>
    <bundle start-level="95">mvn:io.fascia/io.fascia.watchdog/${project.version}</bundle>
  </feature>

  <feature name="fascia-shell" version="${project.version}" description="The commands">
    <feature>fascia-core</feature>
    <bundle start-level="30" dependency="true">mvn:org.apache.felix/org.apache.felix.gogo.runtime/${felix.gogo.runtime.version}</bundle>
    <bundle start-level="30" dependency="true">mvn:org.apache.felix/org.apache.felix.gogo.command/${felix.gogo.command.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="90">mvn:io.fascia/io.fascia.shell/${project.version}</bundle>
    <capability>org.apache.felix.gogo;org.apache.felix.gogo=shell.implementation;version:Version=1.0.0;effective:=active</capability>
  </feature>

  <!-- Jetty must not be started here: it would open port 8080. The web bundle starts it for fascia.web.cfg. -->
  <feature name="fascia-web" version="${project.version}" description="The live panel in a browser, with health and metrics">
    <feature>fascia-core</feature>
    <bundle start-level="20" dependency="true" start="false">mvn:org.ops4j.pax.logging/pax-logging-api/${pax.logging.version}</bundle>
    <bundle start-level="20" dependency="true" start="false">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="20" start="false">mvn:org.apache.felix/org.apache.felix.http.servlet-api/${felix.http.servlet.version}</bundle>
    <bundle start-level="20" start="false">mvn:org.apache.felix/org.apache.felix.http.jetty12/${felix.http.jetty.version}</bundle>
    <bundle start-level="90">mvn:io.fascia/io.fascia.web/${project.version}</bundle>
  </feature>

</features>
