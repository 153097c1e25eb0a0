// Says so when the app cannot start or has crashed, which the app cannot do for itself.
(() => {
  /** @param {string} message */
  const show = (message) => {
    const failure = document.getElementById("failure");
    if (!failure) return;
    failure.textContent = message;
    failure.hidden = false;
    document.querySelector("#app > .status")?.remove();
  };

  /** @param {unknown} cause */
  const report = (cause) => {
    if (typeof WebAssembly !== "object") {
      show("This page needs WebAssembly, which this browser lacks or has switched off. Try a current Firefox, Chrome or Safari.");
    } else if (!document.querySelector("#app main")) {
      show("The page could not start. Check the connection and reload.");
    } else if (cause instanceof WebAssembly.RuntimeError) {
      show("Sorry, the page has stopped working. Copy what you typed, then reload.");
    }
  };

  addEventListener("error", (event) => report(event.error), true);
  addEventListener("unhandledrejection", (event) => report(event.reason));
})();
