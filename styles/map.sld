<?xml version="1.0" encoding="UTF-8"?>
<!-- A map in the colours of its own palette. For a legend with the classes' names, use the style that comes with the map. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>map</Name>
    <UserStyle>
      <Title>Land cover</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer/>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
