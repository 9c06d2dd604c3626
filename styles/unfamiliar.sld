<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld">
  <NamedLayer>
    <Name>unfamiliar</Name>
    <UserStyle>
      <Title>Unlike every label</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="ramp">
              <ColorMapEntry quantity="-1" color="#ffffff" opacity="0" label="no data"/>
              <ColorMapEntry quantity="0.0" color="#f4f6f8" label="0 like a label"/>
              <ColorMapEntry quantity="0.25" color="#e3e7ea" label="0.25"/>
              <ColorMapEntry quantity="0.5" color="#fdb863" label="0.5 unfamiliar from here"/>
              <ColorMapEntry quantity="0.75" color="#d7301f" label="0.75"/>
              <ColorMapEntry quantity="1.0" color="#67000d" label="1 like no label"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
