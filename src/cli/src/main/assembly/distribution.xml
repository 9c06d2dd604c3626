<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs outside the checkout: the command line, its manual and its licences. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
