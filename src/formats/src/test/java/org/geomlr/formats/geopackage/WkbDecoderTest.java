package org.geomlr.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.formats.layers.Fixtures.geometry;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.geomlr.formats.layers.MalformedGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

class WkbDecoderTest {
    /** Bytes are byte orders, integers are types and counts, and doubles are ordinates. */
    private static Geometry decode(Number... items) throws MalformedGeometry {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * items.length);
        for (Number item : items) {
            if (item instanceof Byte order) {
                bytes.put(order);
            } else if (item instanceof Integer whole) {
                bytes.putInt(whole);
            } else {
                bytes.putDouble(item.doubleValue());
            }
        }
        return WkbDecoder.decode(bytes.flip());
    }

    private static final byte BIG = 0;

    @Test
    void zAndMAreDropped() throws MalformedGeometry {
        assertThat(decode(BIG, 3002, 2, 1.0, 2.0, 8.0, 9.0, 3.0, 4.0, 8.0, 9.0).toText())
                .isEqualTo("LINESTRING (1 2, 3 4)");
        byte[] extended = new WKBWriter(3).write(geometry("MULTIPOINT Z ((1 2 3), (4 5 6))"));
        assertThat(WkbDecoder.decode(ByteBuffer.wrap(extended)).toText()).isEqualTo("MULTIPOINT ((1 2), (4 5))");
    }

    @Test
    void aCircleBecomesNinetyChords() throws MalformedGeometry {
        Geometry disc = decode(BIG, 12, 1, BIG, 10, 1, BIG, 8, 3, 0.0, 0.0, 20.0, 0.0, 0.0, 0.0);
        assertThat(disc.getGeometryType()).isEqualTo("MultiPolygon");
        assertThat(disc.getArea()).isCloseTo(90 * 50 * Math.sin(Math.toRadians(4)), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.8, 0.25", "0, -1, 0.75"})
    void anArcGoesByWayOfItsMiddlePoint(double x, double y, double turns) throws MalformedGeometry {
        Geometry curve = decode(BIG, 9, 2, BIG, 2, 2, 0.0, 0.0, 1.0, 0.0, BIG, 8, 3, 1.0, 0.0, x, y, 0.0, 1.0);
        assertThat(curve.getLength()).isCloseTo(1 + turns * 2 * Math.PI, within(2e-3));
    }

    @Test
    void hugeCountsAndEndlessNestingAreRefused() {
        assertThatThrownBy(() -> decode(BIG, 2, Integer.MAX_VALUE)).hasMessageContaining("claims more");
        Number[] nested = new Number[300];
        Arrays.setAll(nested, i -> List.<Number>of(BIG, 7, 1).get(i % 3));
        assertThatThrownBy(() -> decode(nested)).hasMessageContaining("nested");
    }
}
