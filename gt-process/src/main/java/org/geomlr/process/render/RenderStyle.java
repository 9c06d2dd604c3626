package org.geomlr.process.render;

import java.util.Map;
import java.util.stream.Collectors;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapStyles;

/** A style that classifies an image layer as it is drawn, with the names and colours of the classes for its legend. */
public final class RenderStyle {
    private RenderStyle() {}

    /** From the literal inputs of {@code mlr:Render}, by their keys. */
    public static String of(Legend legend, Map<String, String> inputs) {
        String parameters = inputs.entrySet().stream()
                .map(input -> """
                                    <ogc:Function name="parameter">
                                      <ogc:Literal>%s</ogc:Literal>
                                      <ogc:Literal><![CDATA[%s]]></ogc:Literal>
                                    </ogc:Function>
                        """.formatted(input.getKey(), input.getValue().replace("]]>", "]]\\u003e")))
                .collect(Collectors.joining());
        return MapStyles.sld(legend, """
                        <Transformation>
                          <ogc:Function xmlns:ogc="http://www.opengis.net/ogc" name="mlr:Render">
                            <ogc:Function name="parameter">
                              <ogc:Literal>data</ogc:Literal>
                            </ogc:Function>
                %s          </ogc:Function>
                        </Transformation>
                """.formatted(parameters));
    }
}
