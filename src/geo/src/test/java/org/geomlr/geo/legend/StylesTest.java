package org.geomlr.geo.legend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.picture.RampStyles;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class StylesTest {
    @Test
    void everyClassGetsItsOwnColour() {
        Legend many = new Legend(IntStream.range(0, Legend.MAX_CLASSES)
                .mapToObj(i -> new MapClass(i, "forest " + i, MapClass.NO_COLOR))
                .toList());
        assertThat(Palette.complete(many).classes())
                .extracting(MapClass::color)
                .doesNotHaveDuplicates()
                .allMatch(color -> color >= 0);
    }

    @Test
    void givenColoursStayAndWaterIsBlue() {
        Legend legend = Palette.complete(new Legend(
                List.of(new MapClass(1, "Open water", MapClass.NO_COLOR), new MapClass(2, "forest", 0x123456))));
        assertThat(legend.classes()).extracting(MapClass::hex).containsExactly("#332288", "#123456");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "a \"b\" & 'é'"})
    void namesStayTextInBothStyles(String name) throws Exception {
        Legend legend = Palette.complete(Fixtures.legend(4, name));
        assertThat(first(MapStyles.sld(legend), "ColorMapEntry").getAttribute("label"))
                .isEqualTo(name);
        assertThat(first(MapStyles.qml(legend), "paletteEntry").getAttribute("label"))
                .isEqualTo(name);
    }

    @Test
    void theShippedStyleOfUnfamiliarGroundIsTheOneThatIsWritten() throws Exception {
        assertThat(SharedData.root().resolve("styles/unfamiliar.sld")).hasContent(RampStyles.UNFAMILIAR.sld());
    }

    private static Element first(String xml, String tag) throws Exception {
        return (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName(tag)
                .item(0);
    }
}
