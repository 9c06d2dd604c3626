<?xml version="1.0" encoding="UTF-8"?>
<!-- The answer is a style for the map. With renderStyle for style, it is one that classifies the image as it is drawn. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Train</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__image"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>training</ows:Identifier>
      <wps:Reference mimeType="text/xml"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=demo:training"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>field</ows:Identifier>
      <wps:Data><wps:LiteralData>class</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputs</ows:Identifier>
      <wps:Data><wps:LiteralData>style</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput><ows:Identifier>style</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
