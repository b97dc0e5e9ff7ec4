@import dev.parley.reference.internal.page.ApiReferencePage
@param ApiReferencePage.Operation call
@param ApiReferencePage.TryItForm trial
<details>
<summary>Try it against the mock</summary>
<form>
<input type="hidden" name="api" value="${call.specIndex()}">
<input type="hidden" name="method" value="${call.method()}">
<label>Path and query <input name="target" value="${trial.target()}" spellcheck="false" required></label>
<label>Headers <textarea name="headers" rows="3" spellcheck="false">${trial.headers()}</textarea></label>
@if(!trial.body().isEmpty() || call.method().startsWith("P"))
<label>Body <textarea name="body" rows="7" spellcheck="false">${trial.body()}</textarea></label>
@endif
<div class="send">
<label>Response <select name="status"><option value="">Default</option>@for(String status : call.statuses())<option>${status}</option>@endfor</select></label>
<button>Send</button>
</div>
<pre role="status" hidden></pre>
</form>
</details>
