<?xml version="1.0" encoding="UTF-8"?>
<!-- The accuracy of the layer demo:map, as JSON. For the HTML page, put report for json in both places. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Assess</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__map"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>reference</ows:Identifier>
      <wps:Reference mimeType="text/xml"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=demo:validation"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>field</ows:Identifier>
      <wps:Data><wps:LiteralData>class</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputs</ows:Identifier>
      <wps:Data><wps:LiteralData>json</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>json</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
