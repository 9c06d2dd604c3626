package org.geomlr.geo.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.WKTReader;

class FeatureCollectionsTest {
    @Test
    void latitudeFirstIsSwappedInTheCopyAlone() throws Exception {
        SimpleFeatureType type = SimpleFeatureTypeBuilder.retype(
                DataUtilities.createType("labels", "geom:Point,code:Integer,share:Float,name:String"),
                CRS.decode("urn:ogc:def:crs:EPSG::4326"));
        Geometry point = new WKTReader().read("POINT (48 9)");
        SimpleFeatureCollection features = DataUtilities.collection(List.of(
                SimpleFeatureBuilder.build(type, new Object[] {point, 3, 0.5f, "wood"}, "labels.17"),
                SimpleFeatureBuilder.build(type, new Object[4], "other")));

        Layer layer = FeatureCollections.layer(features, "labels");
        assertThat(layer.schema().fields())
                .containsExactly(Field.integer("code"), Field.real("share"), Field.text("name"));
        assertThat(layer.features().get(0))
                .isEqualTo(Feature.of(17, new WKTReader().read("POINT (9 48)"), 3L, 0.5, "wood"));
        assertThat(layer.features().get(1).geometry().isEmpty()).isTrue();
        assertThat(point.getCoordinate().x).isEqualTo(48);
    }

    @Test
    void aLayerComesOutAsAShapefileNeedsIt() throws Exception {
        List<Field> fields = List.of(Field.integer("small"), Field.integer("large"));
        Feature triangle = Feature.of(1, new WKTReader().read("POLYGON ((0 0, 1 0, 1 1, 0 0))"), 7L, 1L << 40);
        CollectionTarget target = new CollectionTarget();
        new Layer(new Schema("my patches", Crs.epsg(32633), Schema.Shape.POLYGON, fields), List.of(triangle))
                .writeTo(target);

        SimpleFeature feature = DataUtilities.first(target.collection().orElseThrow());
        assertThat(feature.getID()).isEqualTo("my_patches.1");
        assertThat(feature.getAttribute("the_geom")).isInstanceOf(MultiPolygon.class);
        assertThat(feature.getAttribute("small")).isEqualTo(7);
        assertThat(feature.getAttribute("large")).isEqualTo(1L << 40);
        assertThat(feature.getFeatureType().getName().getNamespaceURI()).isNotEmpty();
    }
}
