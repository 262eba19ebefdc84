/** The playground's markup. On a phone `#results` stays at the top of the screen while the form scrolls under it. */
export const PAGE = `
<div class="panel">
  <section aria-label="Results" id="results">
    <p id="status" role="status"></p>
    <div id="chart"></div>
    <ol id="first" aria-label="First values" tabindex="0"></ol>
  </section>
  <form aria-label="Settings" autocomplete="off" autocapitalize="off" spellcheck="false">
    <label>Distribution <select name="distribution"></select></label>
    <div class="row" id="parameters"></div>
    <div class="row">
      <label>size <input name="size" /></label>
      <label>dtype <select name="dtype"></select></label>
    </div>
    <label>Bit generator <select name="bits"></select></label>
    <div class="row">
      <label>Seed <input name="seed" /></label>
      <button type="button" id="new-seed">New seed</button>
    </div>
    <label class="check"><input type="checkbox" name="gpu" aria-describedby="adapted" /> Run on the GPU</label>
    <p id="adapted" role="status"></p>
    <ul id="remarks" aria-live="polite"></ul>
    <a id="reference"></a>
  </form>
</div>
<section aria-label="Summary and code" id="sample" hidden>
  <p id="outside"></p>
  <dl id="moments"></dl>
  <h2>TypeScript <button type="button" data-copy="typescript" aria-label="Copy the TypeScript">Copy</button></h2>
  <pre id="typescript"></pre>
  <h2>Python <button type="button" data-copy="python" aria-label="Copy the Python">Copy</button></h2>
  <pre id="python"></pre>
</section>`;
