<?xml version="1.0" encoding="UTF-8"?>
<!-- The probability of the mapped class, from dark purple (doubtful) to yellow (sure). No-data is -1. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>confidence</Name>
    <UserStyle>
      <Title>Confidence</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="ramp">
              <ColorMapEntry quantity="-1" color="#440154" opacity="0" label="no data"/>
              <ColorMapEntry quantity="0" color="#440154" label="0 %"/>
              <ColorMapEntry quantity="0.25" color="#3b528b" label="25 %"/>
              <ColorMapEntry quantity="0.5" color="#21918c" label="50 %"/>
              <ColorMapEntry quantity="0.75" color="#5ec962" label="75 %"/>
              <ColorMapEntry quantity="1" color="#fde725" label="100 %"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
