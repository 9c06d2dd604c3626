package org.geomlr.geo.legend;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.geomlr.engine.Internal;
import org.geomlr.geo.text.Markup;

/** Styles that show a map in its classes' colours and names. */
public final class MapStyles {
    /** More entries than this need GeoServer's extended colour map. */
    private static final int PLAIN_ENTRIES = 255;

    private MapStyles() {}

    /** Styled Layer Descriptor 1.0, for GeoServer. */
    public static String sld(Legend legend) {
        return sld(legend, "");
    }

    /** The same for the map that a rendering transformation makes, which is given as lines of XML. */
    @Internal
    public static String sld(Legend legend, String transformation) {
        // GeoServer evaluates ${...} in a label, so the brace is moved off the dollar.
        String entries = lines(
                legend,
                c -> "              <ColorMapEntry quantity=\"" + c.code() + "\" color=\"" + c.hex() + "\" label=\""
                        + Markup.escape(c.name().replace("${", "$ {")) + "\"/>");
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld">
                  <NamedLayer>
                    <Name>land-cover</Name>
                    <UserStyle>
                      <Title>Land cover</Title>
                      <FeatureTypeStyle>
                %s        <Rule>
                          <RasterSymbolizer>
                            <ColorMap type="values" extended="%s">
                %s
                            </ColorMap>
                            <VendorOption name="labelInFeatureInfo">add</VendorOption>
                            <VendorOption name="labelAttributeName">name</VendorOption>
                          </RasterSymbolizer>
                        </Rule>
                      </FeatureTypeStyle>
                    </UserStyle>
                  </NamedLayer>
                </StyledLayerDescriptor>
                """.formatted(transformation, legend.size() > PLAIN_ENTRIES, entries);
    }

    /** A QGIS layer style, which QGIS loads by itself when it has the map's name. */
    public static String qml(Legend legend) {
        String entries = lines(
                legend,
                c -> "        <paletteEntry value=\"" + c.code() + "\" color=\"" + c.hex() + "\" alpha=\"255\" label=\""
                        + Markup.escape(c.name()) + "\"/>");
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <qgis version="3.22" styleCategories="Symbology">
                  <pipe>
                    <rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
                      <colorPalette>
                %s
                      </colorPalette>
                    </rasterrenderer>
                  </pipe>
                </qgis>
                """.formatted(entries);
    }

    private static String lines(Legend legend, Function<MapClass, String> line) {
        return legend.classes().stream().map(line).collect(Collectors.joining("\n"));
    }
}
