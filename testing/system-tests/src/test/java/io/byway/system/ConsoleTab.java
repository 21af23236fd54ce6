package io.byway.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.byway.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The console in a browser tab, worked as a user would, and the errors that the browser logged meanwhile. */
final class ConsoleTab implements AutoCloseable {
    /** The browser logs every refusal, also where the console only asks too early and then asks again. */
    private static final String TOO_EARLY =
            "status of 404 .*/api/v1/reports/[^/?]+(\\?minRevision=1&wait=60|/status|/studies/[^/]+):";

    private final Page page;
    private final List<Pattern> expected = new ArrayList<>(List.of(Pattern.compile(TOO_EARLY)));
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();

    ConsoleTab(BrowserContext context) {
        context.setDefaultTimeout((double) Wait.PATIENCE.toMillis());
        page = context.newPage();
        page.onPageError(errors::add);
        page.onRequest(request -> requests.add(request.url()));
        page.onConsoleMessage(message -> {
            if (List.of("error", "warning").contains(message.type())) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    Page page() {
        return page;
    }

    List<String> requests() {
        return requests;
    }

    /** Holds for the tab's whole life, since the log is not in step with the page. */
    void expectErrors(String regex) {
        expected.add(Pattern.compile(regex));
    }

    List<String> unexpectedErrors() {
        // The driver hands over what was logged only during a call.
        page.title();
        return errors.stream()
                .filter(error ->
                        expected.stream().noneMatch(each -> each.matcher(error).find()))
                .toList();
    }

    void open(String route) {
        page.navigate("/#/" + route);
    }

    /** Waits until one of the elements holds the text. Several may match for a moment, as one view follows another. */
    void sees(String selector, String text) {
        assertThat(page.locator(selector)).containsText(new String[] {text});
    }

    /** Waits until the row of a table that starts with the first cell consists of these. */
    void seesRow(String table, String... cells) {
        Locator first = page.getByRole(
                AriaRole.CELL, new Page.GetByRoleOptions().setName(cells[0]).setExact(true));
        Locator row =
                page.locator("table[aria-label='" + table + "'] tr").filter(new Locator.FilterOptions().setHas(first));
        assertThat(row.locator("td")).hasText(cells);
    }

    Locator control(String name) {
        Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(name).setExact(true);
        return page.getByRole(AriaRole.LINK, named).or(page.getByRole(AriaRole.BUTTON, named));
    }

    void dropFile(String name, String content) {
        dropFile(".drop", name, content);
    }

    void dropFile(String selector, String name, String content) {
        String transfer = """
                ([name, content]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([content], name));
                  return transfer;
                }""";
        page.dispatchEvent(
                selector, "drop", Map.of("dataTransfer", page.evaluateHandle(transfer, List.of(name, content))));
    }

    String download(String button) throws IOException {
        return Files.readString(
                page.waitForDownload(() -> control(button).click()).path());
    }

    /** The map is a canvas, so what it draws is read from Cytoscape, which registers itself on its container. */
    JSHandle cytoscape() {
        page.locator(".map canvas").first().waitFor();
        return page.locator(".map").evaluateHandle("map => map._cyreg.cy");
    }

    /** Clicks a router, or the middle of a link. */
    void clickOnMap(String id) {
        List<?> at = (List<?>) cytoscape().evaluate("""
                (cy, id) => {
                  const [found] = cy.elements().filter((each) => (each.data('router') ?? each.data('link')) === id);
                  const { x, y } = found.isNode() ? found.renderedPosition() : found.renderedMidpoint();
                  return [Math.round(x), Math.round(y)];
                }""", id);
        page.locator(".map")
                .click(new Locator.ClickOptions()
                        .setPosition(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue()));
    }

    /** The edges of a class, as {@code A>B} with the number of their step, and its nodes by name. */
    List<String> drawn(String selector) {
        List<?> found = (List<?>) cytoscape().evaluate("""
                (cy, selector) => {
                  return cy.elements(selector).map((each) => each.isNode()
                    ? each.data('name')
                    : `${each.source().data('name')}>${each.target().data('name')} ${each.data('step') ?? ''}`.trim());
                }""", selector);
        return found.stream().map(String::valueOf).toList();
    }

    @Override
    public void close() {
        page.context().close();
    }
}
