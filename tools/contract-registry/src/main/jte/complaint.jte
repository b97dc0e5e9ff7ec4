@param String text
@if(!text.isEmpty())
  <p class="complaint" role="alert">@template.prose(text = text)</p>
@endif
