@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@param PageLayoutModel frame
@param String next
@param String error
@template.layout(frame = frame, title = "Sign in", content = @`
  <form class="panel sign-in" method="post" action="/sign-in">
    <h1>Sign in</h1>
    <p class="lead">Review fixtures, and see what is safe to deploy.</p>
    @template.alert(text = error)
    <input type="hidden" name="next" value="${next}">
    <label>Your key <input type="password" name="key" autocomplete="current-password" required autofocus></label>
    <button class="primary">Sign in</button>
  </form>
  <p class="aside">An admin makes keys with <code class="inline">parley keys create</code>. The first one is printed when the registry first starts.</p>
`)
