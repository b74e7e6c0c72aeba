package dev.traindesign.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.traindesign.cli.CliRun;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine.Model.CommandSpec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** All that a user's program may rely on, a line for each thing. */
final class PublicSurface {
    private static final String ROOT = "dev.traindesign";
    private static final Pattern SETTING_READ_BY_NAME =
            Pattern.compile("getProperty\\(\\s*\"(traindesign\\.[a-z.-]+)\"");

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicSurface() {}

    /** Of the classes on the class path, and the sources and the contract in the working directory. */
    static SortedSet<String> read() throws IOException {
        PublicSurface surface = new PublicSurface();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(ROOT)) {
            Class<?> type = found.reflect();
            if (isPromised(type)) {
                surface.signatures(type);
            }
            ConfigurationProperties settings = type.getAnnotation(ConfigurationProperties.class);
            if (settings != null) {
                surface.settings(settings.value(), type);
            }
        }
        surface.command(CliRun.model());
        surface.settingsReadByName();
        Object contract = new Yaml().load(Files.readString(Path.of("openapi", "openapi.yaml")));
        surface.contract(JsonMapper.shared().valueToTree(contract));
        return surface.lines;
    }

    private static boolean isPromised(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !(type.getPackageName() + ".").contains(".internal.")
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    private void signatures(Class<?> type) {
        String start = "java " + name(type);
        lines.add(start);
        supertypes(type)
                .filter(parent -> parent != Object.class && isPromised(parent))
                .filter(parent -> !type.isEnum() || parent.getName().startsWith(ROOT))
                .forEach(parent -> lines.add(start + " is " + name(parent)));
        Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Arrays::stream)
                .filter(member -> member.getDeclaringClass().getName().startsWith(ROOT) && isUsable(member))
                .forEach(member -> lines.add(start + " " + signature(member)));
        if (type.isInterface() && !type.isSealed() && !type.isAnnotation()) {
            // One line for them all, since one more would break a user's implementation.
            lines.add(start + " asks for "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    /** Leaves out what every object has, and what no outsider has the arguments to call. */
    private static boolean isUsable(Member member) {
        return !member.isSynthetic()
                && !List.of("equals", "hashCode", "toString").contains(member.getName())
                && !(member instanceof Executable code
                        && !Arrays.stream(code.getParameterTypes()).allMatch(PublicSurface::isPromised));
    }

    private static String signature(Member member) {
        String start = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return start + field.getName() + ": " + name(field.getGenericType());
        }
        String parameters = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(PublicSurface::name)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? start + method.getName() + parameters + ": " + name(method.getGenericReturnType())
                : "new" + parameters;
    }

    private static String name(Type type) {
        return type.getTypeName().replace(ROOT + ".", "").replaceAll("\\bjava\\.([a-z]+\\.)+", "");
    }

    /** Without the help that picocli adds. */
    private void command(CommandSpec command) {
        if (command.usageMessage().hidden() || command.helpCommand()) {
            return;
        }
        lines.add("command " + command.name());
        command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .flatMap(option -> Arrays.stream(option.names()))
                .forEach(flag -> lines.add("flag " + command.name() + " " + flag));
        command.subcommands().values().forEach(each -> command(each.getCommandSpec()));
    }

    private void settings(String prefix, Class<?> group) {
        for (RecordComponent part : group.getRecordComponents()) {
            String name =
                    prefix + "." + part.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            if (part.getType().isRecord()) {
                settings(name, part.getType());
            } else {
                lines.add("setting " + name);
            }
        }
    }

    private void settingsReadByName() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                SETTING_READ_BY_NAME
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> lines.add("setting " + match.group(1)));
            }
        }
    }

    private void contract(JsonNode contract) {
        contract.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        route("route " + method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        contract.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties")
                        .forEachEntry((field, type) -> value("field " + name + "." + field, type)));
    }

    private void route(String start, JsonNode operation) {
        lines.add(start + " is " + operation.path("operationId").asString());
        operation
                .path("parameters")
                .forEach(parameter -> value(
                        start + " " + parameter.path("in").asString("") + " "
                                + parameter.path("name").asString(""),
                        parameter.path("schema")));
        operation.at("/requestBody/content").propertyNames().forEach(media -> lines.add(start + " takes " + media));
        operation
                .path("responses")
                .forEachEntry((status, response) -> response.path("content")
                        .forEachEntry((media, body) ->
                                value(start + " answers " + status + " " + media, body.path("schema"))));
    }

    private void value(String start, JsonNode schema) {
        lines.add(start + ": " + kind(schema));
        (schema.has("items") ? schema.path("items") : schema)
                .path("enum")
                .forEach(choice -> lines.add(start + " may be " + choice.asString()));
    }

    private static String kind(JsonNode schema) {
        if (schema.has("items")) {
            return kind(schema.path("items")) + "[]";
        }
        return schema.path(schema.has("$ref") ? "$ref" : "type").asString("any").replaceFirst(".*/", "");
    }
}
