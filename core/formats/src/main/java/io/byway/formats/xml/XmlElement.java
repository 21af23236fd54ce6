package io.byway.formats.xml;

import io.byway.model.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An XML element, with names stripped of their namespaces and its own text trimmed. */
public record XmlElement(
        String name, int line, Map<String, String> attributes, List<XmlElement> children, String text) {
    /** The elements at the end of this path of names. */
    public List<XmlElement> all(String... path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(element -> element.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** The text of the first element at the end of this path, unless there is none. */
    public Optional<String> findText(String... path) {
        return all(path).stream()
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    public String textOf(String child) {
        return findText(child).orElseThrow(() -> missing("<" + child + ">"));
    }

    XmlElement child(String child) {
        return all(child).stream().findFirst().orElseThrow(() -> missing("<" + child + ">"));
    }

    public String attribute(String key) {
        return findAttribute(key).orElseThrow(() -> missing("attribute '" + key + "'"));
    }

    public Optional<String> findAttribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    private BadInputException missing(String what) {
        return new BadInputException("<" + name + "> has no " + what);
    }
}
