<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The engine's layers, from the top down. A package imports only what it is allowed here, so none imports upwards.
     Between modules, module-info.java does the same job. -->
<import-control pkg="org.twinline" strategyOnMismatch="allowed">
  <subpackage name="readline">
    <!-- These serve the API's own types, and know nothing of the engine. -->
    <allow pkg="org\.twinline\.readline\.internal\.(files|history|inputrc|text)" regex="true"/>
    <disallow pkg="org.twinline.readline.internal"/>
    <!-- The two entry points lie above the engine. -->
    <disallow class="org\.twinline\.readline\.Readline(Builder)?" regex="true"/>

    <file name="Readline|ReadlineBuilder|ReadRequest" regex="true">
      <allow pkg="org.twinline.readline.internal.engine"/>
    </file>
    <subpackage name="internal">
      <subpackage name="engine">
        <allow pkg="org.twinline.readline.internal"/>
      </subpackage>
      <subpackage name="extensions">
        <allow pkg="org\.twinline\.readline\.internal\.(completion|commands|display|input|line)" regex="true"/>
      </subpackage>
      <subpackage name="vi">
        <allow pkg="org\.twinline\.readline\.internal\.(search|commands|display|input|line)" regex="true"/>
      </subpackage>
      <subpackage name="search">
        <allow pkg="org\.twinline\.readline\.internal\.(commands|display|input|line)" regex="true"/>
      </subpackage>
      <subpackage name="completion">
        <allow pkg="org\.twinline\.readline\.internal\.(display|input|line)" regex="true"/>
      </subpackage>
      <subpackage name="commands">
        <allow pkg="org\.twinline\.readline\.internal\.(display|input|line)" regex="true"/>
      </subpackage>
      <subpackage name="display">
        <allow pkg="org\.twinline\.readline\.internal\.(input|line)" regex="true"/>
      </subpackage>
      <subpackage name="input">
        <allow pkg="org\.twinline\.readline\.internal\.(line)" regex="true"/>
      </subpackage>
    </subpackage>
  </subpackage>
</import-control>
