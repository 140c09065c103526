package io.swipt;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the directions that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("io.swipt");

  private static String[] internal(String areas) {
    return Arrays.stream(areas.split(" +"))
        .map(area -> "io.swipt.internal." + area + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr..,             syntax",
    "org.ojalgo..,            ojalgo",
    "com.google.ortools..,    natives ortools",
    "com.sun.jna..,           natives ortools scip",
    "picocli..,               cli",
    "org.eclipse.lsp4j..,     lsp",
    "io.swipt.internal.conic..,   conic",
    "io.swipt.internal.ojalgo..,  ojalgo",
    "io.swipt.internal.ortools.., ortools",
    "io.swipt.internal.scip..,    scip",
    "io.swipt.internal.cli..,     cli",
  })
  void onlyItsOwnersKnowALibraryOrAnAdapter(String known, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(internal(owners))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(known)
        .check(PRODUCT);
  }

  @Test
  void theLinearSystemKnowsNoCone() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("conic.linear"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.swipt..")
                .and(not(resideInAnyPackage(internal("conic.linear linalg")))))
        .check(PRODUCT);
  }

  @Test
  void theGrammarKnowsNothingElse() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("syntax"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.swipt..").and(not(resideInAnyPackage(internal("syntax")))))
        .check(PRODUCT);
  }

  @Test
  void modelsAndBackEndsKnowNothingOfLinks() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("engine backend natives conic ojalgo ortools scip export"))
        .or()
        .resideInAnyPackage("io.swipt.model", "io.swipt.testkit")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.swipt\\.(Problem|Channel|Solution|spi\\.(Instance|Allocation))")
        .check(PRODUCT);
  }

  @Test
  void solvingKnowsNothingOfTheLanguage() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("engine link study channel linalg"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(internal("syntax language"))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "linalg,  linalg",
    "channel, channel linalg text",
    "engine,  engine linalg plugins progress text",
    "link,    link engine channel plugins progress text",
    "study,   study text",
  })
  void eachPartOfCoreUsesOnlyThoseBelowIt(String part, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(internal(part))
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.swipt.internal..").and(not(resideInAnyPackage(internal(allowed)))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"io.swipt.internal.(*)..", "io.swipt.internal.(**)"})
  void neitherAreasNorPackagesFormACycle(String slice) {
    slices().matching(slice).should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    Stream<JavaMember> leaks =
        PRODUCT.stream()
            .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(ArchitectureTest::isInternal));
    assertThat(leaks).isEmpty();
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackage)
                .filter(each -> !each.getName().endsWith(".generated"))
                .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                .distinct())
        .isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("io.swipt.internal");
  }
}
