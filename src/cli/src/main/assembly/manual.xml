<?xml version="1.0" encoding="UTF-8"?>
<!-- The manual, the styles and the licences. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>docs/**</include>
        <include>styles/**</include>
      </includes>
    </fileSet>
  </fileSets>
</component>
