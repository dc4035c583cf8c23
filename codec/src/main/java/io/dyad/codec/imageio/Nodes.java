package io.dyad.codec.imageio;

import io.dyad.codec.picture.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadataNode;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Builds and searches metadata trees, and handles the texts that the native and the standard tree share. */
final class Nodes {
    static final String TEXT = "Text";
    static final String TEXT_ENTRY = "TextEntry";
    static final String KEYWORD = "keyword";
    static final String VALUE = "value";

    private Nodes() {}

    /** Appends an element with attributes given as name, value, name, value. */
    static IIOMetadataNode add(Node parent, String name, Object... attributes) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            child.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
        parent.appendChild(child);
        return child;
    }

    /** Returns the elements at the end of a path of names. */
    static List<Node> find(Node root, String... path) {
        List<Node> found = List.of(root);
        for (String name : path) {
            List<Node> children = new ArrayList<>();
            for (Node parent : found) {
                for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
                    if (name.equals(child.getNodeName())) {
                        children.add(child);
                    }
                }
            }
            found = children;
        }
        return found;
    }

    static String attribute(Node node, String name, String otherwise) {
        NamedNodeMap attributes = node.getAttributes();
        Node attribute = attributes == null ? null : attributes.getNamedItem(name);
        return attribute == null || attribute.getNodeValue() == null ? otherwise : attribute.getNodeValue();
    }

    static byte[] bytes(Node node) throws IIOInvalidTreeException {
        if (node instanceof IIOMetadataNode holder && holder.getUserObject() instanceof byte[] bytes) {
            return bytes;
        }
        throw new IIOInvalidTreeException(node.getNodeName() + " needs a byte array as its user object", node);
    }

    static void addTexts(Node root, Metadata metadata) {
        if (!metadata.text().isEmpty()) {
            Node texts = add(root, TEXT);
            for (Map.Entry<String, String> text : metadata.text().entrySet()) {
                add(texts, TEXT_ENTRY, KEYWORD, text.getKey(), VALUE, text.getValue());
            }
        }
    }

    static Metadata mergeTexts(Metadata base, Node root) {
        Metadata merged = base;
        for (Node entry : find(root, TEXT, TEXT_ENTRY)) {
            merged = merged.withText(attribute(entry, KEYWORD, "comment"), attribute(entry, VALUE, ""));
        }
        return merged;
    }
}
