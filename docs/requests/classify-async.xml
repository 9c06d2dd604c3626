<?xml version="1.0" encoding="UTF-8"?>
<!-- Classifies and validates in the background. Poll the statusLocation of the answer, then fetch its links. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Classify</ows:Identifier>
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
      <ows:Identifier>validation</ows:Identifier>
      <wps:Reference mimeType="text/xml"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=demo:validation"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>minPixels</ows:Identifier>
      <wps:Data><wps:LiteralData>5</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputs</ows:Identifier>
      <wps:Data><wps:LiteralData>classified,confidence,polygons,accuracy,json,report,style,summary</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument storeExecuteResponse="true" status="true">
      <wps:Output asReference="true" mimeType="image/tiff"><ows:Identifier>classified</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="image/tiff"><ows:Identifier>confidence</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="application/zip"><ows:Identifier>polygons</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="application/json"><ows:Identifier>accuracy</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="application/json"><ows:Identifier>json</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="text/html"><ows:Identifier>report</ows:Identifier></wps:Output>
      <wps:Output asReference="true" mimeType="application/vnd.ogc.sld+xml"><ows:Identifier>style</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>summary</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
