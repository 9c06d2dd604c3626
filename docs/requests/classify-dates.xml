<?xml version="1.0" encoding="UTF-8"?>
<!-- Two dates of the layer demo:series, each with its scene classification from demo:clouds. The answer is the map. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Classify</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__series&amp;subset=time(%222024-05-01T00:00:00Z%22)"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>moreData</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__series&amp;subset=time(%222024-08-01T00:00:00Z%22)"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>cloudMask</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__clouds&amp;subset=time(%222024-05-01T00:00:00Z%22)"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>cloudMask</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__clouds&amp;subset=time(%222024-08-01T00:00:00Z%22)"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>cloudValues</ows:Identifier>
      <wps:Data><wps:LiteralData>3,8,9,10</wps:LiteralData></wps:Data>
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
      <wps:Data><wps:LiteralData>classified</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff"><ows:Identifier>classified</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
