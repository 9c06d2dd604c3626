<?xml version="1.0" encoding="UTF-8"?>
<!-- The QGIS plug-in, for "Install from ZIP", with the command line inside it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>geomlr</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>../../qgis/geomlr</directory>
      <outputDirectory/>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>../../qgis/geomlr/metadata.txt</source>
      <filtered>true</filtered>
    </file>
  </files>
</assembly>
