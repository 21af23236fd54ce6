package io.byway.formats;

import io.byway.formats.json.IgpJson;
import io.byway.formats.json.InventoryJson;
import io.byway.formats.json.JsonObject;
import io.byway.formats.json.ModelJson;
import io.byway.formats.json.NativeReader;
import io.byway.formats.source.Source;
import io.byway.model.Caveats;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/**
 * Native JSON: the whole model, in order, so that reading what was written gives an equal network. A network is written
 * as the earliest version that holds it, so that earlier releases open whatever they can.
 */
public final class NetworkJson {
    private NetworkJson() {}

    /** Unlike {@link NetworkFiles#read}, this takes only native JSON, and an empty network too. */
    public static Network read(String sourceName, byte[] content) {
        Source source = Source.decode(sourceName, content);
        return source.whole(() -> NativeReader.read(source));
    }

    public static String write(Network network) {
        StringBuilder text = new StringBuilder();
        write(network, text);
        return text.toString();
    }

    /** The document in UTF-8. */
    public static byte[] bytes(Network network) {
        return write(network).getBytes(StandardCharsets.UTF_8);
    }

    public static void write(Network network, Appendable out) {
        try {
            out.append("{\n  \"version\": " + (fitsVersion1(network) ? 1 : NativeReader.VERSION));
            if (!network.incomplete().isEmpty()) {
                out.append(",\n  \"incomplete\": ").append(JsonObject.render(network.incomplete()));
            }
            Caveats caveats = network.caveats();
            if (caveats.estimate() != null) {
                out.append(",\n  \"estimate\": ")
                        .append(InventoryJson.write(caveats.estimate()).toString());
            }
            if (!caveats.unmatched().isEmpty()) {
                out.append(",\n  \"unmatched\": ").append(JsonObject.render(caveats.unmatched()));
            }
            Igp igp = network.igp();
            if (igp.protocol() != null) {
                out.append(",\n  \"protocol\": ")
                        .append(JsonObject.render(igp.protocol().id()));
            }
            if (!igp.areas().isEmpty()) {
                array(out, "areas", igp.areas(), IgpJson::write);
            }
            array(out, "routers", network.routers(), router -> ModelJson.write(new JsonObject(), "id", router));
            array(out, "links", network.links(), link -> ModelJson.write(new JsonObject().with("id", link.id()), link));
            array(out, "lans", network.lans(), lan -> ModelJson.write(new JsonObject(), "id", lan));
            if (igp.hasPrefixes()) {
                array(out, "prefixes", igp.advertisements(), each -> IgpJson.write(new JsonObject(), each));
            }
            array(out, "demands", network.demands(), ModelJson::write);
            out.append("\n}\n");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Whether the constructors of version 1 can make all of it, which stays right as the model grows. */
    private static boolean fitsVersion1(Network network) {
        return network.equals(new Network(
                network.routers().stream()
                        .map(r -> new Router(r.id(), r.overload(), r.up(), r.latitude(), r.longitude()))
                        .toList(),
                network.links().stream()
                        .map(l -> new Link(
                                l.id(),
                                l.a(),
                                l.b(),
                                l.metric(),
                                l.reverseMetric(),
                                l.capacity(),
                                l.up(),
                                l.costedOut(),
                                l.srlgs()))
                        .toList(),
                network.lans().stream().map(NetworkJson::inVersion1).toList(),
                network.demands(),
                network.incomplete()));
    }

    private static Lan inVersion1(Lan lan) {
        List<Lan.Member> members = lan.members().stream()
                .map(member -> new Lan.Member(member.router(), member.metric(), member.costedOut()))
                .toList();
        return new Lan(lan.id(), members, lan.capacity(), lan.up());
    }

    private static <T> void array(Appendable out, String key, List<T> items, Function<T, JsonObject> json)
            throws IOException {
        out.append(",\n  \"").append(key).append("\": [");
        String separator = "\n    ";
        for (T item : items) {
            out.append(separator).append(json.apply(item).toString());
            separator = ",\n    ";
        }
        out.append(items.isEmpty() ? "]" : "\n  ]");
    }
}
