@param String to
@param String name
@param String section
@param String icon
<a href="${to}" aria-current="${name.equals(section) ? "page" : null}">@template.icon(path = icon)${name}</a>
