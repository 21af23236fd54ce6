package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.formats.ChangeJson;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void everyFieldOfARequestIsOptional() throws IOException {
        assertThat(JSON.readValue("{}", StudyRequest.class))
                .isEqualTo(StudyRequest.builder().build());
    }

    @Test
    void requestsSurviveTheTrip() throws IOException {
        StudyRequest request = StudyRequest.builder()
                .protect(Protect.NODE)
                .method(Method.GREEDY)
                .heuristic(new Heuristic(Heuristic.Neighbour.RANDOM, null, 150, 0, 2, null))
                .maxMetric(63)
                .maxMlu(0.8)
                .pinned(List.of("A-B"))
                .asymmetric(true)
                .seconds(2.5)
                .iterations(9L)
                .seed(0)
                .threads(1)
                .scheme(Scheme.RLFA)
                .allowOverload(true)
                .build();
        assertThat(JSON.readValue(JSON.writeValueAsString(request), StudyRequest.class))
                .isEqualTo(request);
    }

    @Test
    void resultsSurviveTheTripAndTheirChangesCanBePosted() throws IOException {
        Network network = TestNetworks.withTraffic(TestNetworks.mesh(8, 11, 10, 1), 1);
        for (StudyRequest request : List.of(
                StudyRequest.builder().iterations(200L).maxChanges(2).build(),
                StudyRequest.builder()
                        .goal(Goal.FAILURES)
                        .iterations(200L)
                        .asymmetric(true)
                        .build(),
                StudyRequest.builder().goal(Goal.EXTEND).links(2).build())) {
            StudyResult result = Optimizer.run(network, request);
            assertThat(JSON.readValue(JSON.writeValueAsString(result), StudyResult.class))
                    .isEqualTo(result);

            List<ChangeJson.Entry> posted = ChangeJson.read("changes", JSON.writeValueAsBytes(result.changes()));
            assertThat(network.apply(
                            posted.stream().map(ChangeJson.Entry::change).toList()))
                    .isEqualTo(result.applyTo(network))
                    .isNotEqualTo(network);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'goal': 'fast'}                         | unknown goal 'fast'; choose from lfa, traffic, extend
            {'goal': 'extend'}                       | needs the number of new links
            {'links': 2}                             | only the goal extend adds links
            {'goal': 'traffic', 'method': 'exact'}   | go only with each other
            {'protect': 'srlg'}                      | not srlg
            {'maxMetric': 16777214}                  | costs a link out
            {'maxChanges': -1}                       | must be at least 0, not -1
            {'seconds': 0}                           | must be above 0
            {'method': 'exact', 'maxMlu': 1}         | cannot limit the MLU
            {'method': 'greedy', 'maxChanges': 1}    | change every metric
            {'heuristic': {'tabu': 5}}               | need the method greedy or textbook
            """)
    void badRequestsSayWhy(String request, String why) {
        assertThatThrownBy(() -> JSON.readValue(request.replace('\'', '"'), StudyRequest.class))
                .rootCause()
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }
}
