package org.geomlr.formats.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.lines;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.geomlr.formats.layers.MalformedGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class ShapeDecoderTest {
    private static final String CLOCKWISE = "(0 0, 0 9, 9 9, 9 0, 0 0)";
    private static final String ANTICLOCKWISE = "(0 0, 9 0, 9 9, 0 9, 0 0)";
    private static final String INNER_CLOCKWISE = "(1 1, 1 8, 8 8, 8 1, 1 1)";
    private static final String INNER_ANTICLOCKWISE = "(1 1, 8 1, 8 8, 1 8, 1 1)";

    /** Decodes a polygon record with these rings, just as they are. */
    private static Geometry decode(int type, String... rings) throws MalformedGeometry {
        byte[] lines =
                ShapeEncoder.encode(ShapeType.LINE, geometry("MULTILINESTRING (" + String.join(", ", rings) + ")"));
        // The room at the end stands for Z and M.
        return ShapeDecoder.decode(ByteBuffer.wrap(Arrays.copyOf(lines, 2 * lines.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, type));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 15, 25})
    void aHoleMayComeBeforeItsShell(int type) throws MalformedGeometry {
        assertThat(decode(type, INNER_ANTICLOCKWISE, CLOCKWISE).toText())
                .isEqualTo("POLYGON (" + CLOCKWISE + ", " + INNER_ANTICLOCKWISE + ")");
    }

    @Test
    void wronglyWoundRingsStillMakeAHole() throws MalformedGeometry {
        assertThat(decode(5, ANTICLOCKWISE, INNER_CLOCKWISE).getArea()).isEqualTo(81 - 49);
        assertThat(decode(5, ANTICLOCKWISE, INNER_ANTICLOCKWISE).getArea()).isEqualTo(81 - 49);
    }

    @Test
    void twoClockwiseRingsAreTwoPartsAsInGdal() throws MalformedGeometry {
        assertThat(decode(5, CLOCKWISE, INNER_CLOCKWISE).getNumGeometries()).isEqualTo(2);
    }

    @Test
    void anIslandInALakeKeepsItsOwnPond() throws MalformedGeometry {
        Geometry land =
                decode(5, "(3 3, 4 3, 4 4, 3 4, 3 3)", CLOCKWISE, "(2 2, 2 7, 7 7, 7 2, 2 2)", INNER_ANTICLOCKWISE);
        assertThat(land.isValid()).isTrue();
        assertThat(land.getArea()).isEqualTo(81 - 49 + 25 - 1);
    }

    @Test
    void aHoleMayTouchItsShell() throws MalformedGeometry {
        assertThat(decode(5, CLOCKWISE, "(0 4, 2 3, 2 5, 0 4)").getArea()).isEqualTo(81 - 2);
    }

    @Test
    void openRingsAreClosed() throws MalformedGeometry {
        assertThat(decode(5, "(0 0, 0 9, 9 9, 9 0)").toText()).isEqualTo("POLYGON (" + CLOCKWISE + ")");
        assertThat(decode(5, "(0 0, 0 9)").getArea()).isZero();
    }
}
