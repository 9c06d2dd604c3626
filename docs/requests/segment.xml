<?xml version="1.0" encoding="UTF-8"?>
<!-- Smooths class probabilities, here those of mlr:Classify, more strongly than the default. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Segment</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Reference mimeType="image/tiff" xlink:href="http://geoserver/wps" method="POST">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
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
                <ows:Identifier>outputs</ows:Identifier>
                <wps:Data><wps:LiteralData>probabilities</wps:LiteralData></wps:Data>
              </wps:Input>
            </wps:DataInputs>
            <wps:ResponseForm>
              <wps:ResponseDocument>
                <wps:Output><ows:Identifier>probabilities</ows:Identifier></wps:Output>
              </wps:ResponseDocument>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>mu</ows:Identifier>
      <wps:Data><wps:LiteralData>4</wps:LiteralData></wps:Data>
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
