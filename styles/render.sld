<?xml version="1.0" encoding="UTF-8"?>
<!-- Classifies an image layer as it is drawn, in the model's own colours. Replace landcover with the name of your model.
     For a legend, use the result renderStyle. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>render</Name>
    <UserStyle>
      <Title>Land cover, classified on the fly</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="mlr:Render">
            <ogc:Function name="parameter">
              <ogc:Literal>data</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>model</ogc:Literal>
              <ogc:Literal>landcover</ogc:Literal>
            </ogc:Function>
            <!-- Pixel by pixel: fastest, and with no seams from the spatial prior between map tiles. -->
            <ogc:Function name="parameter">
              <ogc:Literal>spatial</ogc:Literal>
              <ogc:Literal>none</ogc:Literal>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <RasterSymbolizer/>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
