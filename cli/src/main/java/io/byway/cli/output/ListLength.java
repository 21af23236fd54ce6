package io.byway.cli.output;

import io.byway.model.BadInputException;
import picocli.CommandLine.ITypeConverter;

/** Reads {@code --top}, so that a mistake is refused before any work. */
public final class ListLength implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String given) {
        int length = given.matches("\\+?\\d{1,10}") ? (int) Math.min(Integer.MAX_VALUE, Long.parseLong(given)) : 0;
        if (length < 1) {
            throw new BadInputException("--top takes a whole number from 1, not '" + given + "'");
        }
        return length;
    }
}
