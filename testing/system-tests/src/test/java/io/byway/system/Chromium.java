package io.byway.system;

import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.byway.harness.Wait;
import io.byway.testkit.Needs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The browser on the PATH. A test that starts it is skipped where there is none. */
final class Chromium implements AutoCloseable {
    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        Path program = Needs.program("chromium");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Wait.PATIENCE.toMillis());
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--no-first-run",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
    }

    ConsoleTab newTab(String url, Map<String, String> headers) {
        return new ConsoleTab(browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(url)
                .setViewportSize(1366, 768)
                .setExtraHTTPHeaders(headers)));
    }

    APIRequest request() {
        return playwright.request();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
