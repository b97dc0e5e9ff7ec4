@import gg.jte.Content
@param String title
@param Content text
@param String command = ""
<div class="empty">
  <h2>${title}</h2>
  <p>${text}</p>
  @if(!command.isEmpty())
    <pre>${command}</pre>
  @endif
</div>
