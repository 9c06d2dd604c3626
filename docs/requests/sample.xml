<?xml version="1.0" encoding="UTF-8"?>
<!-- Random validation points on the layer demo:map, as a zipped shapefile. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Sample</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Reference mimeType="image/tiff"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=demo__map"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>count</ows:Identifier>
      <wps:Data><wps:LiteralData>300</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/zip"><ows:Identifier>points</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
