package org.geomlr.geo.picture;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Styles for a raster of values from 0 to 1, whose no-data is -1.
 *
 * @param labels one for each of the ramp's colours
 */
public record RampStyles(String name, String title, Ramp ramp, List<String> labels) {
    public static final RampStyles UNFAMILIAR = new RampStyles(
            "unfamiliar",
            "Unlike every label",
            Ramp.UNFAMILIAR,
            List.of("0 like a label", "0.25", "0.5 unfamiliar from here", "0.75", "1 like no label"));

    public String sld() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld">
                  <NamedLayer>
                    <Name>%s</Name>
                    <UserStyle>
                      <Title>%s</Title>
                      <FeatureTypeStyle>
                        <Rule>
                          <RasterSymbolizer>
                            <ColorMap type="ramp">
                              <ColorMapEntry quantity="-1" color="#ffffff" opacity="0" label="no data"/>
                %s
                            </ColorMap>
                          </RasterSymbolizer>
                        </Rule>
                      </FeatureTypeStyle>
                    </UserStyle>
                  </NamedLayer>
                </StyledLayerDescriptor>
                """.formatted(name, title, entries("              <ColorMapEntry quantity="));
    }

    public String qml() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <qgis version="3.22" styleCategories="Symbology">
                  <pipe>
                    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="0" classificationMax="1">
                      <rastershader>
                        <colorrampshader colorRampType="INTERPOLATED" minimumValue="0" maximumValue="1">
                %s
                        </colorrampshader>
                      </rastershader>
                    </rasterrenderer>
                  </pipe>
                </qgis>
                """.formatted(entries("          <item alpha=\"255\" value="));
    }

    private String entries(String start) {
        List<String> colors = ramp.hexStops();
        return IntStream.range(0, colors.size())
                .mapToObj(i -> start + "\"" + i / (colors.size() - 1.0) + "\" color=\"" + colors.get(i) + "\" label=\""
                        + labels.get(i) + "\"/>")
                .collect(Collectors.joining("\n"));
    }
}
