package org.geomlr.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Names;

/** One row of an experiment's table: a method and, in active learning, how it chooses its queries. */
public record ComparedMethod(String name, Learning learning, Criterion query, Ranking ranking) {
    /** A method that asks for no more labels. */
    public static ComparedMethod passive(Learning learning) {
        return new ComparedMethod(Names.of(learning.method()), learning, Criterion.RANDOM, Ranking.SPECTRAL);
    }

    /** A method with each criterion on each ranking. Queries at random or by variance use neither, so they appear once. */
    public static List<ComparedMethod> active(Learning learning, List<Criterion> queries, List<Ranking> rankings) {
        List<ComparedMethod> contenders = new ArrayList<>();
        for (Criterion query : queries) {
            String name = Names.of(learning.method()) + ", " + Names.of(query);
            if (query == Criterion.RANDOM || query == Criterion.VARIANCE) {
                contenders.add(new ComparedMethod(name, learning, query, Ranking.SPECTRAL));
            } else {
                rankings.forEach(ranking ->
                        contenders.add(new ComparedMethod(name + ", " + Names.of(ranking), learning, query, ranking)));
            }
        }
        return contenders;
    }
}
