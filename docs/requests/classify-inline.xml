<?xml version="1.0" encoding="UTF-8"?>
<!-- Needs nothing published: the image and the labels travel in the request. Put the image in as base64. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>mlr:Classify</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="image/tiff" encoding="base64">
        BASE64_IMAGE
      </wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>training</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="application/json"><![CDATA[
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"class": "water"}, "geometry": {"type": "Point", "coordinates": [9.0021, 48.752]}},
          {"type": "Feature", "properties": {"class": "water"}, "geometry": {"type": "Point", "coordinates": [9.0009, 48.74775]}},
          {"type": "Feature", "properties": {"class": "forest"}, "geometry": {"type": "Point", "coordinates": [9.0077, 48.7446]}},
          {"type": "Feature", "properties": {"class": "forest"}, "geometry": {"type": "Point", "coordinates": [9.00265, 48.74587]}},
          {"type": "Feature", "properties": {"class": "crops"}, "geometry": {"type": "Point", "coordinates": [9.0085, 48.74703]}},
          {"type": "Feature", "properties": {"class": "crops"}, "geometry": {"type": "Point", "coordinates": [9.01545, 48.75045]}}
        ]}
      ]]></wps:ComplexData></wps:Data>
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
