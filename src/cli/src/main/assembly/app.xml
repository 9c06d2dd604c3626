<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line, unpacked, as the checkout's launcher runs it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>app</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
