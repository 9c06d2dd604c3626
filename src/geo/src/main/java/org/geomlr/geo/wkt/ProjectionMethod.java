package org.geomlr.geo.wkt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.geo.text.Words;

/** The projections that are taken from well-known text of version 2 and from PROJ strings, by their names in each. */
public enum ProjectionMethod {
    TRANSVERSE_MERCATOR("Transverse_Mercator", "tmerc etmerc", "transversemercator gausskruger"),
    SOUTH_TRANSVERSE_MERCATOR("Transverse_Mercator_South_Orientated", "", "transversemercatorsouthorientated"),
    TANGENT_LAMBERT("Lambert_Conformal_Conic_1SP", "", "lambertconicconformal1sp"),
    SECANT_LAMBERT("Lambert_Conformal_Conic_2SP", "lcc", "lambertconicconformal2sp"),
    ALBERS("Albers_Conic_Equal_Area", "aea", "albersequalarea"),
    LAMBERT_AZIMUTHAL("Lambert_Azimuthal_Equal_Area", "laea", "lambertazimuthalequalarea"),
    TANGENT_MERCATOR("Mercator_1SP", "merc", "mercatorvarianta mercator1sp"),
    SECANT_MERCATOR("Mercator_2SP", "", "mercatorvariantb mercator2sp"),
    WEB_MERCATOR("Popular_Visualisation_Pseudo_Mercator", "webmerc", "popularvisualisationpseudomercator"),
    POLAR("Polar_Stereographic", "", "polarstereographicvarianta polarstereographicvariantb"),
    STEREOGRAPHIC("Stereographic", "stere", "stereographic"),
    DOUBLE_STEREOGRAPHIC("Oblique_Stereographic", "sterea", "obliquestereographic"),
    HOTINE("Hotine_Oblique_Mercator", "", "hotineobliquemercatorvarianta"),
    CENTRED_HOTINE("Hotine_Oblique_Mercator_Azimuth_Center", "omerc somerc", "hotineobliquemercatorvariantb"),
    KROVAK("Krovak", "krovak", "krovak krovaknorthorientated"),
    CASSINI("Cassini_Soldner", "cass", "cassinisoldner"),
    POLYCONIC("Polyconic", "poly", "americanpolyconic"),
    EQUIRECTANGULAR("Equirectangular", "eqc", "equidistantcylindrical equidistantcylindricalspherical"),
    EQUIDISTANT_CONIC("Equidistant_Conic", "eqdc", "equidistantconic"),
    AZIMUTHAL_EQUIDISTANT("Azimuthal_Equidistant", "aeqd", "azimuthalequidistant modifiedazimuthalequidistant"),
    ORTHOGRAPHIC("Orthographic", "ortho", "orthographic"),
    SINUSOIDAL("Sinusoidal", "sinu", "sinusoidal"),
    MOLLWEIDE("Mollweide", "moll", "mollweide"),
    CYLINDRICAL_EQUAL_AREA("Cylindrical_Equal_Area", "cea", "lambertcylindricalequalarea"),
    EQUAL_EARTH("Equal_Earth", "eqearth", "equalearth"),
    NEW_ZEALAND("New_Zealand_Map_Grid", "nzmg", "newzealandmapgrid"),
    GEOSTATIONARY("Geostationary_Satellite", "geos", " geostationarysatellitesweepy");

    /** In GDAL's version 1. */
    final String wktName;

    private final String projNames;
    private final String version2Names;

    ProjectionMethod(String wktName, String projNames, String version2Names) {
        this.wktName = wktName;
        this.projNames = projNames;
        this.version2Names = version2Names;
    }

    public static Optional<ProjectionMethod> inProj(String name) {
        return Stream.of(values())
                .filter(method -> lists(method.projNames, name))
                .findFirst();
    }

    static Optional<ProjectionMethod> inVersion2(String name) {
        return Stream.of(values())
                .filter(method -> lists(method.version2Names, Words.key(name)))
                .findFirst();
    }

    private static boolean lists(String names, String name) {
        return !name.isEmpty() && List.of(names.split(" ", -1)).contains(name);
    }

    /** What this method calls a parameter: some have a centre where others have an origin. */
    String nameOf(String parameter) {
        if (!List.of(LAMBERT_AZIMUTHAL, AZIMUTHAL_EQUIDISTANT, HOTINE, CENTRED_HOTINE, KROVAK)
                .contains(this)) {
            return parameter;
        }
        return switch (parameter) {
            case Wkt1Builder.LATITUDE -> "latitude_of_center";
            case Wkt1Builder.LONGITUDE -> "longitude_of_center";
            case Wkt1Builder.PARALLEL_1 -> "pseudo_standard_parallel_1";
            default -> parameter;
        };
    }
}
