package io.byway.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Parses a manifest into its API's own model, and finds the fields that the model would silently keep aside. */
final class Strict {
    private static final KubernetesSerialization MODELS = new KubernetesSerialization();

    // KEDA has no Java model. These are the parts of its CRDs that the chart uses.
    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Spec spec) {
        record Spec(Name scaleTargetRef, int minReplicaCount, int maxReplicaCount, List<Trigger> triggers) {}

        record Name(String name) {}

        record Trigger(String type, MetricsApi metadata) {}

        record MetricsApi(URI url, String valueLocation, String targetValue) {}
    }

    private Strict() {}

    static List<String> unknownFields(JsonNode manifest) throws ReflectiveOperationException {
        String kind = manifest.path("kind").asText();
        Object parsed = switch (kind) {
            case "ScaledObject" -> keda(manifest, ScaledObject.class);
            case "Kafka" -> Release.parse(manifest, Kafka.class);
            case "KafkaNodePool" -> Release.parse(manifest, KafkaNodePool.class);
            case "KafkaUser" -> Release.parse(manifest, KafkaUser.class);
            default -> MODELS.unmarshal(manifest.toString());
        };
        List<String> unknown = new ArrayList<>();
        if (parsed instanceof GenericKubernetesResource) {
            return List.of(kind + " in " + manifest.path("apiVersion").asText());
        }
        walk(parsed, kind, unknown);
        return unknown;
    }

    static <T> T keda(JsonNode manifest, Class<T> model) {
        return new ObjectMapper().convertValue(manifest, model);
    }

    private static void walk(Object value, String path, List<String> unknown) throws ReflectiveOperationException {
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                walk(item, path, unknown);
            }
        } else if (isModel(value)) {
            for (Method getter : value.getClass().getMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    ((Map<?, ?>) getter.invoke(value)).keySet().forEach(field -> unknown.add(path + "." + field));
                } else if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
                    walk(getter.invoke(value), path + "." + getter.getName().substring(3), unknown);
                }
            }
        }
    }

    private static boolean isModel(Object value) {
        return value != null
                && !(value instanceof Enum<?> || value instanceof Quantity)
                && value.getClass().getName().matches("io\\.(fabric8|strimzi)\\..*");
    }
}
