package org.geomlr.process.options;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.process.run.Input;

/** Numbers with commas between. */
final class NumberList {
    private NumberList() {}

    static double[] parse(Input<String> input, String text) {
        try {
            return Stream.of(text.split(",", -1))
                    .mapToDouble(number -> new BigDecimal(number.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException("The input " + input.key() + " cannot be " + text + ". " + input.description(), e);
        }
    }
}
