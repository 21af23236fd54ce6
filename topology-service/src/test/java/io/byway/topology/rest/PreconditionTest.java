package io.byway.topology.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import java.util.OptionalLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreconditionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 |           |     | 200
            7 | "7"       |     | 200
            7 | W/"7"     |     | 200
            7 | 7         |     | 200
            7 | "5" , "7" |     | 200
            7 | *         |     | 200
            7 | "6"       |     | 412
              | "0"       |     | 412
              | *         |     | 412
              |           | *   | 200
            7 |           | *   | 412
            7 |           | "7" | 412
            """)
    void aWriteGoesAheadOnlyAtTheRevisionThatItNames(Long revision, String match, String noneMatch, int status) {
        OptionalLong stored = revision == null ? OptionalLong.empty() : OptionalLong.of(revision);

        ProblemException refusal = catchThrowableOfType(
                ProblemException.class, () -> Precondition.check("core", stored, match, noneMatch));

        assertThat(refusal == null ? 200 : refusal.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"7", "seven", "-1", "99999999999999999999"})
    void aTagThatIsNoRevisionIsNeverIgnored(String tag) {
        assertThatThrownBy(() -> Precondition.check("core", OptionalLong.of(7), tag, null))
                .isInstanceOf(BadInputException.class);
    }
}
